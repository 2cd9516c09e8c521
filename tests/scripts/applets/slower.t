$ slower 'ΣΑΣ ΣΑΣ.' İ ẞ | sescape c
σας σας.
i̇
ß
# The final sigma is right wherever a block ends.
$ yes ΑΣ | head -n 200000 | sjoin ' ' | slower | ssplit ' ' | uniq -c | strim
200000 ας
