$ printf '\na\n' | sprepend -- '- ' | sappend '|'; sprepend -e '\u{bb}' a
- |
- a|
»a
