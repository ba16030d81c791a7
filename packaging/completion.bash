# shellcheck shell=bash
# Bash completion for rfaudit. Commands, options and rule names are asked of the program, so they never go stale.

_rfaudit_words() {
    local program=$1 current=$2 previous=$3 command=${COMP_WORDS[1]}
    if ((COMP_CWORD == 1)); then
        "$program" --help | awk '/^Commands:/ { on = 1; next } !NF { on = 0 } on { print $1 }'
        echo --help --version
        return
    fi
    case $command:$previous in
    check:--format | check:-f) echo text jsonl html markdown csv sarif ;;
    extract:--format | extract:-f) echo table json ;;
    calc:--format | calc:-f) echo text json ;;
    report:--format | report:-f) echo text json csv html ;;
    report:--section | report:-s) "$program" report --help | sed -n '/^Sections:/,/^$/{s/^Sections://;s/[,.]//g;p}' ;;
    *:--fail-on) echo note warning error never ;;
    *:--method | *:-m) "$program" rules list | awk '$2 == "method" { print $1 }' ;;
    rules:rules) echo list show test ;;
    rules:show) "$program" rules list | awk '/^[a-z]/ { print $1 }' ;;
    rules:test) "$program" rules list | awk '!NF { exit } /^[a-z]/ { print $1 }' ;;
    *:--rules | *:-r) [[ -z $current ]] || echo strict lenient ;;
    *) [[ $current != -* ]] || "$program" "$command" --help | sed -n 's/^  \(-., \|    \)\(--[a-z-]*\).*/\2/p' ;;
    esac
}

# Where no word fits, bash goes on to complete file names.
_rfaudit() {
    mapfile -t COMPREPLY < <(compgen -W "$(_rfaudit_words "$@" 2>/dev/null)" -- "$2")
}

complete -o default -F _rfaudit rfaudit
