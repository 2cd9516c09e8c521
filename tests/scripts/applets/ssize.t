$ ssize 0 1023 1024 9223372036854775807 1e22; ssize --format '' 2048; ssize --format '%[2]s:%6.1[1]f' 5 1536
0B
1023B
1.00KB
8.00EB
8673.62EB
2.00KB
B:     5
KB:   1.5
$ ssize -1; ssize --format %s%s%s 1
ssize: string 1: "-1" is negative, and no byte count
ssize: the format takes 3 values, but gets only two: the number and the unit
[2]
$ ssize --si 999 999994 999996; ssize --iec 1023 1048575; ssize --si --format '%.0f%s' 999499 999500; ssize 1048575
999B
999.99kB
1.00MB
1023B
1.00MiB
999kB
1MB
1024.00KB
$ ssize --parse 1.1k 7 1E 1e3B 9007199254740993KB; ssize --parse --si 1.001kB 1KiB
1126
7
1152921504606846976
1000
9223372036854776832
1001
1024
$ for size in 1X K -1K 1e999 1,5M; do ssize --parse -- $size; done
ssize: string 1: "1X" is not a size; write one such as 512, 1.5K, 2 MiB or 3GB
ssize: string 1: "K" is not a size; write one such as 512, 1.5K, 2 MiB or 3GB
ssize: string 1: "-1K" is negative, and no size
ssize: string 1: "1e999" is too large for a size
ssize: string 1: "1,5M" is not a size; write one such as 512, 1.5K, 2 MiB or 3GB
[2]
