# Rights that change during an edit hold, be it while the text is written or while it is synced.
# needs: native strace setfacl
$ during() { echo a >f; chmod 644 f; rm -f calls; strace -Dfo calls -e inject="$1":signal=STOP supper --in-place f &
>   until grep -qs 'stopped by SIGSTOP' calls; do sleep 0.01; done; "${@:2}" f
>   while kill -CONT $! 2>/dev/null; do sleep 0.01; done; cat f; stat -c %a f; }
> during write chmod 600; during fsync chmod 600; during fsync setfacl -m u:99:r; getfacl -cn f | smatch -c 99; during fsync chmod 444; rm f calls
A
600
A
600
A
644
1
supper: cannot edit f: the file is read-only; make it writable first
a
444

# The mode comes after a POSIX ACL, and before one of NFSv4. What vouches for the old text is not copied.
# needs: root setfattr
$ echo a >f; setfacl -m u:99:r f; setfattr -n security.ima -v 0x0401 f; strace -fo calls -e fchmod,fsetxattr,fgetxattr supper --in-place f
> smatch -oE 'fchmod|fsetxattr.*posix|nfs4' <calls | sreplace -E '\(.*\.' ' ' | suniq; getfattr -m - f | smatch -c ima
fsetxattr posix
fchmod
nfs4
0
[1]

# needs: setpriv
$ chmod 755 .. .; mkdir -m 2777 shared; chgrp 5678 shared; chmod 2777 shared; echo a >shared/f; chown 1234:5678 shared/f; chmod 2755 shared/f
> setpriv --reuid 1234 --regid 1234 --clear-groups supper --in-place shared/f; setpriv --reuid 1234 --regid 1234 --groups 5678 sappend --in-place b shared/f
> stat -c %a shared/f; cat shared/f; ls -A shared
supper: cannot edit shared/f: its mode cannot be kept: you may not give a file its set-user-ID or set-group-ID bit
2755
ab
f

# needs: chattr flags
$ echo a | tee f >g; chattr +dA f; chattr +d .; supper --in-place f g; lsattr f g | ssplit -w -f 1 | stranslate -cd dA | sformat '[%s]'
[dA]
[]
