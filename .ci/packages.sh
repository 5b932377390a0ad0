# Installs Debian packages that are missing. The other scripts source this.
install() {
    dpkg -s "$@" > /dev/null 2>&1 && return
    local as_root=()
    [[ $(id -u) == 0 ]] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@" > /dev/null
}
