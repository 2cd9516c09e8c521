$ for range in ..=-1 -9+2 ..=0 3..1 2+0 -99999999999999999999..99999999999999999999; do ssub $range äbcd; done | sjoin ,
äbcd,äb,ä,,,äbcd
$ ssub -u columns 1..5 東京都; ssub 1-2 abc
京
ssub: "1-2" is not a range; ...
[2]
