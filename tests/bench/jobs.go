package main

// A job is one task, done by an applet and by its peer. Both are shell commands.
type job struct {
	applet, operands string
	corpus           *corpus
	peer             string
	// target is the least ratio of throughputs that the project aims at, if any.
	target float64
}

func (j job) command(flags string) string { return j.applet + " " + flags + " " + j.operands }

const perlLines = "perl -CSD -Mutf8 -lpe "

// headline has the jobs with a target, each beside the fastest tool found that gives the right output.
var headline = []job{
	{"supper", "", english, "dd conv=ucase bs=128k status=none", 1.8},
	{"supper", "", western, `perl -CSD -pe '$_=uc'`, 12},
	{"supper", "", russian, `perl -CSD -pe '$_=uc'`, 12},
	{"slower", "", eastern, `perl -CSD -pe '$_=lc'`, 12},
	{"strim", "", indented, `mawk '{sub(/^[ \t]+/,""); sub(/[ \t]+$/,""); print}'`, 8},
	{"ssplit", "';'", table, `tr ';' '\n'`, 2},
	{"ssplit", "-f 2,3 ';'", table, `cut -d';' -f2,3`, 4},
	{"sjoin", ",", english, "paste -sd,", 4},
	{"sformat", "-d ';' '%-8s %[3]s %05d'", table, `mawk -F';' '{printf "%-8s %s %05d\n", $1, $3, $4}'`, 3},
	{"sreplace", "the THEE", english, "rg -F --passthru -r THEE the", 4},
	{"sreplace", "-E '[0-9]+' N", english, `mawk '{gsub(/[0-9]+/,"N"); print}'`, 1.2},
	{"smatch", "people", english, "rg -F people", 1.2},
	{"smatch", "-i человек", russian, "rg -iF человек", 1},
	{"slen", "", russian, `perl -CSD -lne 'print length'`, 6},
	{"sleft", "20", russian, `perl -CSD -lne 'print substr($_,0,20)'`, 6},
}

// quotations has a regex for which a long line cannot be cut into short stretches.
var quotations = job{"sreplace", `-E '"[^"]*"' Q`, english, `perl -pe 's/"[^"]*"/Q/g'`, 0}

// survey has the other applets and the harder patterns, beside perl or gawk.
var survey = []job{
	{"scasefold", "", russian, `perl -CSD -Mfeature=fc -pe '$_=fc'`, 0},
	{"stitle", "", russian, perlLines + `'s/(\w+)/\u\L$1/g'`, 0},
	{"supper", "--lang tr", western, perlLines + `'tr/i/İ/; $_=uc'`, 0},
	{"scase", "snake", english, perlLines + `'s/([a-z])([A-Z])/$1_$2/g; $_=lc join "_", /[A-Za-z0-9]+/g'`, 0},
	{"snorm", "nfc", western, `perl -CSD -MUnicode::Normalize -pe '$_=NFC($_)'`, 0},
	{"snorm", "nfd", russian, `perl -CSD -MUnicode::Normalize -pe '$_=NFD($_)'`, 0},
	{"strim", "-s", indented, `gawk '{$1=$1} 1'`, 0},
	{"ssplit", "-w", english, `gawk '{for (i=1; i<=NF; i++) print $i}'`, 0},
	{"ssplit", "-E ' *, *'", english, `gawk '{gsub(/ *, */,"\n")} 1'`, 0},
	{"ssplit", "-f -1 ';'", table, `gawk -F';' '{print $NF}'`, 0},
	{"sjoin", "', '", english, `gawk '{printf "%s%s", s, $0; s=", "} END {print ""}'`, 0},
	{"sformat", "-d ';' '%.2[4]f'", table, `gawk -F';' '{printf "%.2f\n", $4}'`, 0},
	{"sremove", "-i ЧЕЛОВЕК", russian, perlLines + `'s/человек//gi'`, 0},
	{"sreplace", "--word the X", english, `perl -pe 's/\bthe\b/X/g'`, 0},
	{"sreplace", `-E '(\w+)ing' '$1'`, english, `perl -pe 's/(\w+)ing/$1/g'`, 0},
	{"sreplace", `-E '(\w+) (\w+)' '$2 $1'`, english, `perl -pe 's/(\w+) (\w+)/$2 $1/g'`, 0},
	{"sreplace", `-E '^' '> '`, english, `perl -pe 's/^/> /'`, 0},
	{"smatch", `-E 'love|hate|fear'`, english, `gawk '/love|hate|fear/'`, 0},
	{"smatch", `-E '[A-Z].*\?$'`, english, `gawk '/[A-Z].*\?$/'`, 0},
	{"smatch", `-E 'a.*e.*i.*o.*u'`, english, `gawk '/a.*e.*i.*o.*u/'`, 0},
	{"smatch", `-g '*th?n*'`, english, `gawk '/th.n/'`, 0},
	{"scompare", "--lt M", english, `perl -lne 'print if $_ lt "M"'`, 0},
	{"smax", "", english, `perl -lne '$m=$_ if $_ gt $m; END {print $m}'`, 0},
	{"sindex", "не", russian, perlLines + `'$_=index $_, "не"'`, 0},
	{"slen", "-u graphemes", russian, perlLines + `'$_=()=/\X/g'`, 0},
	{"ssub", "5..25", russian, perlLines + `'$_=substr $_,5,20'`, 0},
	{"sright", "20", russian, perlLines + `'$_=substr $_,-20'`, 0},
	{"sget", "3", russian, perlLines + `'$_=substr $_,3,1'`, 0},
	{"sset", "3 x", russian, perlLines + `'substr($_,3,1)="x" if length>3'`, 0},
	{"spad", "80", russian, perlLines + `'$_=sprintf "%-80s", $_'`, 0},
	{"sshorten", "30", russian, perlLines + `'$_=substr($_,0,29)."…" if length>30'`, 0},
	{"swrap", "40", english, `perl -pe 's/(.{1,40})(?: +|$)/$1\n/g if length>41'`, 0},
	{"srev", "", russian, perlLines + `'$_=reverse'`, 0},
	{"srepeat", "3", english, `gawk '{print $0 $0 $0}'`, 0},
	{"sappend", "x", english, `gawk '{print $0 "x"}'`, 0},
	{"sprepend", "x", english, `gawk '{print "x" $0}'`, 0},
	{"sconvert", "--in-field 4 --field-sep ';' int", table, `gawk -F';' -vOFS=';' '{$4+=0} 1'`, 0},
	{"ssize", "--in-field 4 --field-sep ';'", table, `gawk -F';' -vOFS=';' '{$4=sprintf("%dB", $4)} 1'`, 0},
	{"sescape", "shell", english, `perl -lpe 's/\x27/\x27\\\x27\x27/g; $_="\x27$_\x27"'`, 0},
	{"sescape", "html", english, `perl -pe 's/&/&amp;/g; s/</&lt;/g; s/>/&gt;/g; s/"/&quot;/g; s/\x27/&#39;/g'`, 0},
	{"sescape", "hex", english, `perl -lpe '$_=unpack "H*", $_'`, 0},
	{"sunescape", "url", table, `perl -pe 's/%([0-9A-F]{2})/chr hex $1/gie'`, 0},
}
