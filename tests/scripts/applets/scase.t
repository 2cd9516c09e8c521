$ scase pascal XMLHttpRequest2 ' über--größe_' HTTP2Server; scase camel 'Ünïcode  ID'; scase constant straßeNr
XmlHttpRequest2
ÜberGröße
Http2Server
ünïcodeId
STRASSE_NR
$ scase slug 'Ἀθῆναι & Мой край'; scase kebab $'\e[1mBold\e[0mText' $'e\u0301tE\u0301s' | snorm nfc
αθηναι-мой-край
bold-text
ét-és
$ scase snek x
scase: STYLE cannot be "snek"; did you mean snake? ...
[2]
