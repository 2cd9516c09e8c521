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
# The plural of an abbreviation is one word.
$ scase snake userIDs listIDsByName URLs2 URLIsValid XMLAsText APIs errorsAs HTTPUser ÉTÉs HTTP2Is; scase pascal userIDs
user_ids
list_ids_by_name
urls2
url_is_valid
xml_as_text
apis
errors_as
http_user
étés
http2_is
UserIds
# A mark goes with the character that bears it.
$ scase snake '⚠️ Hot' 'a#️⃣b' '❤️‍🔥x' हिंदी; scase slug '✔️ Done'; scase camel 'is ⚠️hot'
hot
a_b
x
हिंदी
done
isHot
$ scase train parseHTTP; scase words parseHTTP; scase permalink 'Don’t use GitHub in Łódź & Gießen!' 'Мой iPhone'; sreplace -E '(.+)' '${1:permalink}' "It's OK"
Parse-Http
parse http
dont-use-github-in-lodz-giessen
мой-iphone
its-ok
