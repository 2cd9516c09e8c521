$ for n in -0 0 -9 9 -9223372036854775808; do sright $n äb; done | sjoin ,; sright -u columns 3 東京
äb,,,äb,
京
