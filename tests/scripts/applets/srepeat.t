$ srepeat 0 a | wc -c; srepeat 99999999999999999999 '' | wc -c; srepeat --max-record 6 3 ab abc
1
1
ababab
srepeat: string 2: the result would be over the size limit: more than 6 bytes; --max-record raises the limit
[2]
