//! `completions`.

use std::io::Write;

use clap_complete::Shell;

use crate::outcome::Outcome;

/// The generated script offers only options where a file is due. This leaves that place to bash's own
/// completion of files, unless a `-` has been typed.
const BASH_FILES: &str = r#"
_lexgen_or_files() {
    _lexgen "$@"
    [[ $2 == -* ]] && return
    local reply kept=()
    for reply in "${COMPREPLY[@]}"; do
        [[ $reply == [-\<\[]* ]] || kept+=("$reply")
    done
    COMPREPLY=("${kept[@]}")
}
complete -F _lexgen_or_files -o bashdefault -o default lexgen
"#;

/// The script is made in memory, since the generator panics if it cannot write.
pub(crate) fn write(shell: Shell, mut program: clap::Command, out: &mut dyn Write) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut program, "lexgen", &mut script);
    if shell == Shell::Bash {
        script.extend(BASH_FILES.as_bytes());
    }
    Ok(out.write_all(&script)?)
}
