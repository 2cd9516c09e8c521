$ supper 'ﬃ ŉ ǆ 𐐨'; supper ΐ | slen
FFI ʼN Ǆ 𐐀
3
$ supper --lang el 'Μάιος'; supper --lang az-Latn bir; supper --lang de bir
ΜΑΪΟΣ
BİR
BIR
$ supper --lang turkish i
supper: "turkish" is not a language tag; ...
[2]
$ printf '\e[1ma\e]8;;x\a\n' >f; supper <f | cat -v; supper --raw <f | cat -v
^[[1mA^[]8;;x^G
^[[1MA^[]8;;X^G
