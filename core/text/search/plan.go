package search

import (
	"fmt"
	"regexp/syntax"
	"slices"
	"strings"
	"sync"

	"strbox/core/text/regex"
	"strbox/core/text/wordlist"
)

// manyWords is the number from which their own automaton is quicker than that of a regex.
var manyWords = 200

// mostGaps is how many alternatives like a.*b one regex may have. Each can double the states of its automaton.
var mostGaps = 12

// A plan is how to search for a long alternation: with an automaton for each setting that has many plain words,
// and with a few regexes for the rest. The rank of an alternative is its index. Goroutines share a plan.
type plan struct {
	options Options
	*alternation
	crowds []*crowd
	// The first of the shares has all groups.
	shares []share
}

// A crowd is the words of one setting.
type crowd struct {
	words [][]byte
	ranks []int
	list  *wordlist.List
}

// A share is some of the other alternatives, as one regex.
type share struct {
	regex *regex.Regex
	// firsts has the first rank of each run of ranks. If there are several,
	// ranker is the same regex with an empty group at the end of each.
	firsts []int
	ranker *regex.Regex
}

// prepareAlternation makes a plan if that pays. A PatternError has the rank of an alternative.
func prepareAlternation(a *alternation, options Options) (List, error) {
	p := &plan{options: options, alternation: a}
	shares, err := p.shareOut(p.gatherWords())
	if err != nil {
		return nil, err
	}
	if p.crowds == nil && len(shares) == 1 {
		return prepareOneRegex(a.with(a.alternatives), options)
	}
	for _, ranks := range shares {
		compiled, err := p.compile(ranks)
		if err != nil {
			return nil, err
		}
		p.shares = append(p.shares, compiled)
	}
	for _, c := range p.crowds {
		_, around := p.plainWord(p.alternatives[c.ranks[0]])
		c.list, c.words = wordlist.New(c.words, around.listOptions(options)), nil
	}
	return p.newMatcher, nil
}

// gatherWords makes the crowds, and returns the ranks of all other alternatives.
func (p *plan) gatherWords() (rest []int) {
	crowds := map[setting]*crowd{}
	for rank, alternative := range p.alternatives {
		word, around := p.plainWord(alternative)
		if word == nil {
			rest = append(rest, rank)
			continue
		}
		if crowds[around] == nil {
			crowds[around] = new(crowd)
			p.crowds = append(p.crowds, crowds[around])
		}
		c := crowds[around]
		c.words, c.ranks = append(c.words, word), append(c.ranks, rank)
	}
	var large []*crowd
	for _, c := range p.crowds {
		if len(c.words) < manyWords {
			rest = append(rest, c.ranks...)
		} else {
			large = append(large, c)
		}
	}
	p.crowds = large
	slices.Sort(rest)
	return rest
}

// shareOut checks alternatives, and parts them among regexes so that none has more than mostGaps.
func (p *plan) shareOut(ranks []int) (shares [][]int, err error) {
	var first, others []int
	gaps := 0
	cost := budget{
		ignoresCase:  p.options.IgnoreCase || p.ignoresCase,
		hasWordEdges: p.options.Word || p.before == `\b` || p.after == `\b`,
	}
	for _, rank := range ranks {
		tree, err := cost.parse(p.alternatives[rank])
		if err == errCostly {
			return nil, err
		} else if err != nil {
			return nil, PatternError{rank, err}
		}
		isGap := isGapWithoutGroup(tree)
		if isGap {
			gaps++
		}
		if isGap && gaps > mostGaps {
			others = append(others, rank)
		} else {
			first = append(first, rank)
		}
	}
	if first == nil {
		return nil, nil
	}
	return slices.AppendSeq([][]int{first}, slices.Chunk(others, mostGaps)), nil
}

// isGapWithoutGroup reports whether a regex is like a.*b, which can start anywhere and then stays under way.
func isGapWithoutGroup(tree *syntax.Regexp) bool {
	if tree.Op != syntax.OpConcat || tree.MaxCap() > 0 || tree.Sub[0].Op == syntax.OpBeginText {
		return false
	}
	return slices.ContainsFunc(tree.Sub[1:len(tree.Sub)-1], func(sub *syntax.Regexp) bool {
		repeats := sub.Op == syntax.OpStar || sub.Op == syntax.OpPlus
		return repeats && (sub.Sub[0].Op == syntax.OpAnyChar || sub.Sub[0].Op == syntax.OpAnyCharNotNL)
	})
}

func rankName(rank int) string { return fmt.Sprint("strbox_rank_", rank) }

func (p *plan) compile(ranks []int) (s share, err error) {
	var runs []string
	for rest := ranks; len(rest) > 0; {
		size := 1
		for size < len(rest) && rest[size] == rest[0]+size {
			size++
		}
		runs, s.firsts = append(runs, p.join(p.alternatives[rest[0]:rest[0]+size])), append(s.firsts, rest[0])
		rest = rest[size:]
	}
	s.regex, err = regex.Compile(p.opening+strings.Join(runs, "|")+p.closing, p.options.ofRegex())
	if err != nil || len(runs) == 1 {
		return s, err
	}
	for i, run := range runs {
		runs[i] = fmt.Sprintf("(?:%s)(?P<%s>)", run, rankName(s.firsts[i]))
	}
	s.ranker, err = regex.Compile(p.opening+strings.Join(runs, "|")+p.closing, p.options.ofRegex())
	return s, err
}

func (s setting) listOptions(options Options) wordlist.Options {
	wanted := wordlist.Options{
		FirstWins: true,
		AtStart:   options.AtStart || s.before == "^",
		AtEnd:     options.AtEnd || s.after == "$",
		CanStart:  edgeTest(s.before, options.Word, hasNoWordBefore),
		CanEnd:    edgeTest(s.after, options.Word, hasNoWordAfter),
	}
	if options.IgnoreCase || s.ignoresCase {
		wanted.Reading = wordlist.SimpleFolding
	}
	return wanted
}

// edgeTest returns the test for one end of a match, or nil.
func edgeTest(assertion string, wholeWords bool, hasNoWord func([]byte, int) bool) func([]byte, int) bool {
	var test func([]byte, int) bool
	if assertion == `\b` {
		test = regex.IsWordBoundary
	}
	if wholeWords {
		return both(test, hasNoWord)
	}
	return test
}

func (p *plan) newMatcher() *Matcher {
	union := &unionFinder{whole: sync.OnceValue(func() *Matcher {
		if whole, err := prepareOneRegex(p.with(p.alternatives), p.options); err == nil { // it may be too large
			return whole()
		}
		return nil
	})}
	m := &Matcher{finder: union, isList: true}
	var trees []*syntax.Regexp
	if p.crowds != nil { // any character stands for the words, of which the tree need not tell more
		trees = append(trees, &syntax.Regexp{Op: syntax.OpAnyChar})
	}
	for _, s := range p.shares {
		union.parts = append(union.parts, part{Matcher: newRegexMatcher(s.regex, p.options), rank: s.newRanker()})
		trees = append(trees, s.regex.Tree)
		m.tree = &syntax.Regexp{Op: syntax.OpAlternate, Sub: trees}
	}
	for _, c := range p.crowds {
		words := &listFinder{Finder: c.list.NewFinder()}
		if p.captures {
			words.groupCount = 1
		}
		rank := func([]byte, int) int { return c.ranks[words.Rank] }
		union.parts = append(union.parts, part{Matcher: &Matcher{finder: words, isList: true}, rank: rank})
	}
	if len(union.parts) == 1 {
		return union.parts[0].Matcher
	}
	return m
}

// newRanker returns the rank of a part.
func (s share) newRanker() func(text []byte, start int) int {
	var ranker *regex.Matcher
	var groups []int
	return func(text []byte, start int) int {
		if s.ranker == nil {
			return s.firsts[0]
		}
		if ranker == nil {
			ranker = s.ranker.NewMatcher()
			for _, rank := range s.firsts {
				groups = append(groups, s.ranker.GroupNamed(rankName(rank)))
			}
		}
		ranker.Find(text, start)
		return s.firsts[slices.IndexFunc(groups, func(group int) bool {
			at, _ := ranker.Group(text, group)
			return at >= 0
		})]
	}
}
