package command

// EncodingNames are the usual ones, among many more.
var EncodingNames = []string{
	"utf-8", "utf-16", "utf-16le", "utf-16be", "utf-32le", "utf-32be", "windows-1250", "windows-1251", "windows-1252",
	"latin1", "latin2", "latin9", "koi8-r", "cp437", "cp850", "cp866", "macintosh",
	"gbk", "gb18030", "big5", "cp932", "euc-jp", "cp949",
}

// The flags that all applets share.
var (
	files     = &Param{Long: "files", Usage: "read the files that the STRINGs name; - is the standard input"}
	recursive = &Param{Long: "recursive", Short: 'R', Usage: "as --files, and a folder stands for the files below it"}
	include   = &Param{
		Long: "include", Value: "GLOB", Needs: recursive, Repeats: true,
		Usage: "with -R, take only the files that match",
	}
	exclude = &Param{
		Long: "exclude", Value: "GLOB", Needs: recursive, Repeats: true,
		Usage: "with -R, skip the files and folders that match",
	}
	hidden   = &Param{Long: "hidden", Needs: recursive, Usage: "with -R, take names that start with a dot too"}
	noIgnore = &Param{Long: "no-ignore", Needs: recursive, Usage: "with -R, take the files that Git ignores too"}

	encoding = &Param{
		Long: "encoding", Value: "NAME",
		Choices: EncodingNames,
		Usage:   "the input is in this encoding, such as windows-1252",
	}
	null   = &Param{Long: "null", Short: 'z', Usage: "records end with NUL, in the input and the output"}
	loneCR = &Param{Long: "cr", Usage: "a CR without LF also ends a line"}
	whole  = &Param{Long: "whole", Usage: "take all input as one record, without its last line end"}
	raw    = &Param{
		Long: "raw",
		Usage: "take bytes as they are: a byte order mark, CR and colour codes are plain text, " +
			"and there are no warnings",
	}
	strict = &Param{
		Long:  "strict",
		Usage: "stop at bytes that are not valid in the encoding, and at a malformed cell of CSV",
	}

	eol = &Param{
		Long: "eol", Value: "END", Kind: Choice,
		Choices: []string{"lf", "crlf", "nul", "keep"},
		Usage:   "the line end to write",
	}
	noNewline = &Param{Long: "no-newline", Short: 'N', Usage: "write no line end after the last result"}
	colour    = &Param{
		Long: "color", Value: "WHEN", Kind: Choice, Default: "auto",
		Choices: []string{"auto", "always", "never"},
		Usage:   "when to colour the results of smatch and --diff",
	}

	inPlace = &Param{Long: "in-place", Usage: "overwrite each named file with its result"}
	diff    = &Param{Long: "diff", Usage: "as --in-place, but only show the changes, as a unified diff"}
	check   = &Param{
		Long:  "check",
		Usage: "as --in-place, but only name the files that would change, and then exit with 1",
	}
	backup = &Param{
		Long: "backup", Value: "SUFFIX",
		Usage: "keep the old text of a changed file under its name plus SUFFIX",
	}
	verbose = &Param{Long: "verbose", Usage: "name each changed file, and give the totals"}

	inField = &Param{
		Long: "in-field", Value: "LIST",
		Usage: "work only on these fields, such as 2 or 1,3- or -1 or name,town",
	}
	fieldSep = &Param{
		Long: "field-sep", Value: "SEP",
		Usage: "fields are separated by SEP, not by white space or the detected separator of CSV",
	}
	inMatch = &Param{
		Long: "in-match", Value: "REGEX",
		Usage:    "work only on the matches of REGEX",
		Excludes: []*Param{inField},
	}

	ifFlag  = &Param{Long: "if", Value: "REGEX", Repeats: true, Usage: "work only on the records that match"}
	unless  = &Param{Long: "unless", Value: "REGEX", Repeats: true, Usage: "work only on the records that do not match"}
	inLines = &Param{
		Long: "in-lines", Value: "LIST", Repeats: true,
		Usage: "work only on these lines of each input, such as 2- or 1,-1",
	}
	since = &Param{Long: "since", Value: "REGEX", Usage: "work only on the records from a match on"}
	until = &Param{Long: "until", Value: "REGEX", Usage: "work only on the records up to a match"}
	after = &Param{
		Long: "after", Value: "REGEX",
		Usage:    "work only on the records after the first match, which must exist",
		Excludes: []*Param{since, until},
	}
	before = &Param{
		Long: "before", Value: "REGEX",
		Usage:    "work only on the records before the next match",
		Excludes: after.Excludes,
	}

	csvFlag = &Param{Long: "csv", Usage: "records are rows of CSV, and fields are their cells"}
	header  = &Param{Long: "header", Usage: "the first row that is not empty is a header"}

	literal   = &Param{Long: "literal", Usage: `do not read escapes such as \t in a SPEC, a separator or a set`}
	noWarn    = &Param{Long: "no-warn", Usage: "give no warnings"}
	maxRecord = &Param{
		Long: "max-record", Value: "SIZE", Default: "256M",
		Usage: "refuse a record or a result larger than SIZE",
	}
	threads = &Param{Long: "threads", Value: "N", Kind: Positive, Usage: "use at most N cores (default all)"}

	fatalWarnings = &Param{
		Long: "fatal-warnings", Excludes: []*Param{noWarn, raw},
		Usage: "exit with 2 after any warning, and leave a file whose edit is in doubt",
	}

	// HelpFlag and VersionFlag end the command line: what follows them is not read.
	HelpFlag    = &Param{Long: "help", Short: 'h', Usage: "show the help"}
	VersionFlag = &Param{Long: "version", Usage: "show the version"}
)

// A FlagGroup is shared flags that serve one purpose.
type FlagGroup struct {
	Title string
	Flags []*Param
}

var (
	editFlags      = []*Param{inPlace, diff, check, backup, verbose}
	scopeFlags     = []*Param{inField, inMatch}
	conditionFlags = []*Param{ifFlag, unless, inLines, since, until, after, before}
	tableFlags     = []*Param{csvFlag, header, fieldSep}
)

// SharedFlags are all flags that are not an applet's own.
var SharedFlags = []FlagGroup{
	{"Files", []*Param{files, recursive, include, exclude, hidden, noIgnore}},
	{"Editing", editFlags},
	{"Input", []*Param{encoding, null, loneCR, whole, raw, strict}},
	{"Output", []*Param{eol, noNewline, colour}},
	{"Scope", scopeFlags},
	{"Conditions", conditionFlags},
	{"Tables", tableFlags},
	{"Other", []*Param{literal, noWarn, fatalWarnings, maxRecord, threads, HelpFlag, VersionFlag}},
}
