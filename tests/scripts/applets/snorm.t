$ for form in nfc nfd nfkc nfkd; do snorm $form 'ẛ̣' | sescape hex; done
e1ba9bcca3
c5bfcca3cc87
e1b9a9
73cca3cc87
$ printf 'e\314\201\r\n' | snorm nfc | cat -v
M-CM-)^M
$ snorm --ascii nfc 'ǽ ﬁ ǆ ŉ Ａ «ά» й ｶ ² ≠'; snorm --ascii nfkc 'ℏ²'; printf 'a\302\240b\n' | snorm --ascii nfd
ae fi dz 'n A "ά" й ｶ ² ≠
h2
a b
