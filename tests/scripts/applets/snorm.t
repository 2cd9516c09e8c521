$ for form in nfc nfd nfkc nfkd; do snorm $form 'ẛ̣' | sescape hex; done
e1ba9bcca3
c5bfcca3cc87
e1b9a9
73cca3cc87
$ printf 'e\314\201\r\n' | snorm nfc | cat -v
M-CM-)^M
