# The system deletes a file that is open elsewhere. If that stays open, the texts stay, and the error names them.
$ echo a >open; exec 3<open; supper --in-place open; exec 3<&-; cat "$SERVER"/.strbox-*; rm .strbox-*
supper: cannot edit open: the file is gone after a failed rename (...; its new text is in ./.strbox-...
A
$ echo a >backed; exec 3<backed; supper --in-place --backup .bak backed; exec 3<&-; cat "$SERVER"/.strbox-* "$SERVER"/backed.bak; rm .strbox-*
supper: cannot edit backed: the file is gone after a failed rename (...; its old text is in backed.bak
A
a

# If it is closed soon, the new text takes its place.
$ echo a >brief; exec 3<brief; supper --in-place brief 3<&- &
> while [ "$(stat -c %h brief)" = 1 ] && kill -0 $!; do sleep 0.05; done; exec 3<&-; wait $!; echo $?; cat "$SERVER/brief"
0
A
