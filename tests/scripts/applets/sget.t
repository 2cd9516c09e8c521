$ for at in 0 2 -2 -3; do sget $at äb; done | sjoin ,; sget -u columns 3 東京; sget --code -u bytes 0 é; sget --code 5 a | wc -c
ä,,ä,
京
195
1
