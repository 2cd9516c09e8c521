$ for n in -0 0 -9 9223372036854775807; do sleft $n äb; done | sjoin ,; sleft -u columns 3 東京; sleft -u graphemes 1 🇩🇪🇫🇷
äb,,,äb
東
🇩🇪
$ sleft 0x1 a
sleft: N: "0x1" is not a whole number in decimal digits
[2]
