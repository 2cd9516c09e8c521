package main

import "golang.org/x/text/encoding/charmap"

// A job is one task, done by an applet and by its peer. Both are shell commands.
type job struct {
	applet, operands string
	corpus           *corpus
	peer             string
}

func (j job) command(flags string) string { return j.applet + " " + flags + " " + j.operands }

const perlLines = "perl -CSD -Mutf8 -lpe "

// headline has the main jobs, each beside the fastest tool found that gives the right output.
var headline = []job{
	{"supper", "", english, "dd conv=ucase bs=128k status=none"},
	{"supper", "", western, `perl -CSD -pe '$_=uc'`},
	{"supper", "", russian, `perl -CSD -pe '$_=uc'`},
	{"supper", "", greek, `perl -CSD -pe '$_=uc'`},
	{"slower", "", eastern, `perl -CSD -pe '$_=lc'`},
	{"strim", "", indented, `mawk '{sub(/^[ \t]+/,""); sub(/[ \t]+$/,""); print}'`},
	{"ssplit", "';'", table, `tr ';' '\n'`},
	{"ssplit", "-f 2,3 ';'", table, `cut -d';' -f2,3`},
	{"sjoin", ",", english, "paste -sd,"},
	{"sformat", "-d ';' '%-8s %[3]s %05d'", table, `mawk -F';' '{printf "%-8s %s %05d\n", $1, $3, $4}'`},
	{"sreplace", "the THEE", english, "rg -F --passthru -r THEE the"},
	{"sreplace", "-E '[0-9]+' N", english, `mawk '{gsub(/[0-9]+/,"N"); print}'`},
	{"smatch", "people", english, "rg -F people"},
	{"smatch", "-i человек", russian, "rg -iF человек"},
	{"slen", "", russian, `perl -CSD -lne 'print length'`},
	{"sleft", "20", russian, `perl -CSD -lne 'print substr($_,0,20)'`},
}

// fromUTF16 ends the headline table. It is timed only on that form of its corpus.
var fromUTF16 = job{"srecode", "", russian, "iconv -f utf-16 -t utf-8"}

// quotations has a regex for which a long line cannot be cut into short stretches.
var quotations = job{"sreplace", `-E '"[^"]*"' Q`, english, `perl -pe 's/"[^"]*"/Q/g'`}

// oneLineJobs have a peer that knows nothing of lines, and so need not hold one.
var oneLineJobs = []job{
	{"supper", "", english, "tr a-z A-Z"},
	{"stranslate", "a-z A-Z", english, "tr a-z A-Z"},
}

// survey has the other applets and the harder patterns, beside perl or gawk.
var survey = []job{
	{"scasefold", "", russian, `perl -CSD -Mfeature=fc -pe '$_=fc'`},
	{"stitle", "", russian, perlLines + `'s/(\w+)/\u\L$1/g'`},
	{"supper", "--lang tr", western, perlLines + `'tr/i/İ/; $_=uc'`},
	{"scase", "snake", english, perlLines + `'s/([a-z])([A-Z])/$1_$2/g; $_=lc join "_", /[A-Za-z0-9]+/g'`},
	{"snorm", "nfc", western, `perl -CSD -MUnicode::Normalize -pe '$_=NFC($_)'`},
	{"snorm", "nfd", russian, `perl -CSD -MUnicode::Normalize -pe '$_=NFD($_)'`},
	{"strim", "-s", indented, `gawk '{$1=$1} 1'`},
	{"ssplit", "-w", english, `gawk '{for (i=1; i<=NF; i++) print $i}'`},
	{"ssplit", "-E ' *, *'", english, `gawk '{gsub(/ *, */,"\n")} 1'`},
	{"ssplit", "-f -1 ';'", table, `gawk -F';' '{print $NF}'`},
	{"sjoin", "', '", english, `gawk '{printf "%s%s", s, $0; s=", "} END {print ""}'`},
	{"sformat", "-d ';' '%.2[4]f'", table, `gawk -F';' '{printf "%.2f\n", $4}'`},
	{"sremove", "-i ЧЕЛОВЕК", russian, perlLines + `'s/человек//gi'`},
	{"sreplace", "--word the X", english, `perl -pe 's/\bthe\b/X/g'`},
	{"sreplace", `-E '(\w+)ing' '$1'`, english, `perl -pe 's/(\w+)ing/$1/g'`},
	{"sreplace", `-E '(\w+) (\w+)' '$2 $1'`, english, `perl -pe 's/(\w+) (\w+)/$2 $1/g'`},
	{"sreplace", `-E '^' '> '`, english, `perl -pe 's/^/> /'`},
	{"smatch", "für", western, "gawk /für/"},
	{"smatch", `-E 'love|hate|fear'`, english, `gawk '/love|hate|fear/'`},
	{"smatch", `-E '[A-Z].*\?$'`, english, `gawk '/[A-Z].*\?$/'`},
	{"smatch", `-E 'a.*e.*i.*o.*u'`, english, `gawk '/a.*e.*i.*o.*u/'`},
	{"smatch", `-g '*th?n*'`, english, `gawk '/th.n/'`},
	{"scompare", "--lt M", english, `perl -lne 'print if $_ lt "M"'`},
	{"smax", "", english, `perl -lne '$m=$_ if $_ gt $m; END {print $m}'`},
	{"sindex", "не", russian, perlLines + `'$_=index $_, "не"'`},
	{"slen", "-u graphemes", russian, perlLines + `'$_=()=/\X/g'`},
	{"ssub", "5..25", russian, perlLines + `'$_=substr $_,5,20'`},
	{"sright", "20", russian, perlLines + `'$_=substr $_,-20'`},
	{"sget", "3", russian, perlLines + `'$_=substr $_,3,1'`},
	{"sset", "3 x", russian, perlLines + `'substr($_,3,1)="x" if length>3'`},
	{"spad", "80", russian, perlLines + `'$_=sprintf "%-80s", $_'`},
	{"sshorten", "30", russian, perlLines + `'$_=substr($_,0,29)."…" if length>30'`},
	{"swrap", "40", english, `perl -pe 's/(.{1,40})(?: +|$)/$1\n/g if length>41'`},
	{"srev", "", russian, perlLines + `'$_=reverse'`},
	{"srepeat", "3", english, `gawk '{print $0 $0 $0}'`},
	{"sappend", "x", english, `gawk '{print $0 "x"}'`},
	{"sprepend", "x", english, `gawk '{print "x" $0}'`},
	{"sconvert", "--in-field 4 --field-sep ';' int", table, `gawk -F';' -vOFS=';' '{$4+=0} 1'`},
	{"ssize", "--in-field 4 --field-sep ';'", table, `gawk -F';' -vOFS=';' '{$4=sprintf("%dB", $4)} 1'`},
	{"sescape", "shell", english, `perl -lpe 's/\x27/\x27\\\x27\x27/g; $_="\x27$_\x27"'`},
	{"sescape", "html", english, `perl -pe 's/&/&amp;/g; s/</&lt;/g; s/>/&gt;/g; s/"/&quot;/g; s/\x27/&#39;/g'`},
	{"sescape", "hex", english, `perl -lpe '$_=unpack "H*", $_'`},
	{"sunescape", "url", table, `perl -pe 's/%([0-9A-F]{2})/chr hex $1/gie'`},
}

// A formedJob is a job with the form of its corpus.
type formedJob struct {
	job
	form form
}

// everydayJobs stand beside the tools that people use for them.
var everydayJobs = []formedJob{
	{job{"stranslate", "a-zA-Z n-za-mN-ZA-M", english, "tr a-zA-Z n-za-mN-ZA-M"}, plain},
	{job{"stranslate", "а-я А-Я", russian, "perl -CSD -Mutf8 -pe tr/а-я/А-Я/"}, plain},
	{job{"stranslate", "-d aeiou", english, "tr -d aeiou"}, plain},
	{job{"stranslate", "-s ' '", english, "tr -s ' '"}, plain},
	{job{"srecode", "--encoding cp1251", russian, "iconv -f cp1251 -t utf-8"}, inCodePage(charmap.Windows1251)},
	{job{"srecode", "--encoding cp1252", western, "iconv -f cp1252 -t utf-8"}, inCodePage(charmap.Windows1252)},
	{job{"srecode", "--to cp1251", russian, "iconv -f utf-8 -t cp1251"}, fitFor(charmap.Windows1251)},
	{job{"srecode", "--to cp1252", western, "iconv -f utf-8 -t cp1252"}, fitFor(charmap.Windows1252)},
	{job{"sescape", "--whole --raw -N base64", english, "base64 -w0"}, plain},
	{job{"sunescape", "--whole --raw -N base64", english, "base64 -d"}, inBase64},
	{job{"swrap", "40", english, "fold -s -w40"}, plain},
	{job{"suniq", "", source, `mawk '!s[$0]++'`}, plain},
	{job{"smatch", "-c ''", english, "wc -l"}, plain},
	{job{"slines", "-10-", english, "tail"}, plain},
}

// tableJobs has conditions, CSV and columns.
var tableJobs = []formedJob{
	{job{"ssplit", "--csv -f 'Organization Name,Assignment'", vendors,
		"mlr --csv cut -o -f 'Organization Name,Assignment'"}, wholeRows},
	{job{"smatch", "--csv --in-field 'Organization Name' Cisco", vendors,
		"ssplit --csv -f 'Organization Name'"}, wholeRows},
	{job{"sreplace", "--if return err e", source, "sed /return/s/err/e/g"}, plain},
	{job{"slines", "--since switch --until default:", source, "sed -n /switch/,/default:/p"}, plain},
	{job{"slines", "--since '^func' --until '^}'", source, "sed -n '/^func/,/^}/p'"}, plain},
	{job{"scolumn", "--field-sep ';'", table, "column -t -s ';'"}, eighth},
	{job{"scolumn", "", services, "column -t"}, eighth},
}
