$ stitle 'ǆungla 2ND "quoted" élan-VITAL'; stitle --lang tr 'izmir IRMAK'
ǅungla 2nd "Quoted" Élan-Vital
İzmir Irmak
