//! Does what the `wasm-bindgen` program does, so that nobody need install the one version of it that fits.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [input, output] = &std::env::args().skip(1).collect::<Vec<_>>()[..] else {
        return Err("usage: lexgen-playground-bindings MODULE.wasm FOLDER".into());
    };
    let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
    bindgen.input_path(input).out_name("lexgen").web(true)?.typescript(true).remove_name_section(true);
    Ok(bindgen.generate(output)?)
}
