$ stitle 'ǆungla 2ND "quoted" élan-VITAL'; stitle --lang tr 'izmir IRMAK'
ǅungla 2nd "Quoted" Élan-Vital
İzmir Irmak
$ printf '"élan" vITAL\n1st x\n\033[1mab cD\nǄ\n' | stitle --first | sescape c; stitle --first --lang nl ijs; stitle --keep-upper "mcDonald's ǄA"
\"Élan\" vITAL
1st x
\e[1mAb cD
Ǆ
IJs
McDonald's ǄA
