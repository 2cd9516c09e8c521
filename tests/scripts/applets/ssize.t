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
