package main

import "strings"

func search(flags, pattern string, c *corpus) job {
	operands := strings.TrimSpace(flags + " '" + pattern + "'")
	return job{"smatch", "-E " + operands, c, "rg " + operands}
}

func substitution(pattern, replacement string, c *corpus) job {
	peer := "perl -pe 's#" + pattern + "#" + replacement + "#g'"
	return job{"sreplace", "-E '" + pattern + "' '" + replacement + "'", c, peer}
}

func quotes(pattern string, c *corpus) job {
	return job{"sreplace", "-E '" + pattern + "' Q", c, "rg --passthru -r Q '" + pattern + "'"}
}

const (
	fiveWords   = "money|friend|computer|night|truth"
	twentyWords = fiveWords + "|woman|program|death|world|power|science" +
		"|water|child|reason|heart|music|paper|horse|window|garden"
	fiftyWords = twentyWords + "|river|doctor|letter|market|summer|winter|animal|bridge|castle" +
		"|dinner|engine|forest|guitar|hammer|island|jungle|kitchen|lawyer|mirror|needle|orange" +
		"|pencil|queen|rabbit|silver|ticket|uncle|village|wizard|yellow"
)

var regexJobs = []job{
	search("", `\b[A-Z]\w+Error\b`, source),
	search("", `\w+\(\w+, \w+\)`, source),
	search("", `\s+$`, source),
	search("", `a.*e.*i.*o.*u`, english),
	search("", `\b\w{12,}\b`, english),
	search("", `\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+`, russian),
	search("", `" 5\d\d \d+`, logs),
	search("-o", `\b(?:\d{1,3}\.){3}\d{1,3}\b`, logs),
	search("-o", `[\w.+-]+@[\w-]+\.[\w.]+`, english),
	search("-o", `https?://[^\s"]+`, logs),
	search("-o", `https?://\S+`, source),
	search("", fiveWords, english),
	search("-i", twentyWords, english),
	search("-i", fiftyWords, english),
	search("-i", "деньги|друг|время|правда|женщина|работа|счастье", russian),
	substitution(`(\w+) (\w+)`, "$2 $1", english),
	substitution(`(\d{4})-(\d\d)-(\d\d)`, "$3.$2.$1", logs),
	substitution(`^(\S+) \S+ \S+ \[(.*?)\] "(\w+) (\S+) [^"]*" (\d+)`, "$5 $1 $4", logs),
	quotes(`"[^"]*"`, source),
	quotes(`"(?:[^"\\]|\\.)*"`, source),
	{"smatch", "people", english, "rg -F people"},
}

var shortened = strings.NewReplacer(fiftyWords, "50 words", twentyWords, "20 words")

// numbered has the searches among the regexJobs, with line numbers.
func (b *bench) numbered() {
	heading("Searches with line numbers", "Job", "Text", "MB/s", "× `rg -n`")
	for _, j := range b.chosen(regexJobs) {
		if j.applet == "smatch" {
			j.operands, j.peer = "-n "+j.operands, strings.Replace(j.peer, "rg", "rg -n", 1)
			cells := []string{code(shortened.Replace(j.command(""))), j.corpus.name}
			row(append(cells, b.besidePeer(j, b.rounds, plain)...)...)
		}
	}
}

func (b *bench) regex() {
	heading("Regular expressions", "Job", "Text", "Peer", "MB/s", "× peer", "1 MB lines: MB/s", "× peer")
	for _, j := range b.chosen(regexJobs) {
		cells := []string{code(shortened.Replace(j.command(""))), j.corpus.name, program(j.peer)}
		row(append(cells, b.besidePeer(j, b.rounds, plain, longLines)...)...)
	}
}
