// Command gendocs writes the manual pages, the Markdown reference, the topics of the help
// and the completions from the applet definitions and the written pages, below the folder that it is given.
package main

import (
	"embed"
	_ "embed" // for the page of strbox itself
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"strbox/applets"
	"strbox/core/cmdline/command"
	"strbox/core/cmdline/completion"
)

//go:generate go run . ../..

//go:embed pages/*.txt
var writtenPages embed.FS

// topicPage reads the source of a topic.
func topicPage(root string, topic command.Topic, all []*command.Applet) (page, error) {
	if slices.Contains(guides, topic.Name) {
		text, err := os.ReadFile(filepath.Join(root, "man", topic.Name+".md"))
		return guidePage(topic, string(text)), err
	}
	p := page{name: "strbox-" + topic.Name, volume: guideVolume, summary: topic.Summary, seeAlso: []string{"strbox"}}
	if topic.Name == command.ManualTopic {
		p = page{
			name:    "strbox",
			volume:  commandVolume,
			summary: "string applets for pipes, scripts and Makefiles",
			seeAlso: []string{"sformat", "sreplace", "schain"},
		}
		for _, t := range topicTerms() {
			p.seeAlso = append(p.seeAlso, t.name)
		}
	}
	text, err := writtenPages.ReadFile("pages/" + strings.TrimPrefix(p.name, "strbox-") + ".txt")
	p.sections = parseSections(string(text), all)
	return p, err
}

// generate returns the text of each file by its path below root.
func generate(root string) (map[string]string, error) {
	all, files := applets.Catalog.All(), map[string]string{}
	var pages, inReference []page
	for _, topic := range command.Topics {
		if topic.Name == command.FlagsTopic {
			continue
		}
		p, err := topicPage(root, topic, all)
		if err != nil {
			return nil, err
		}
		files["core/cmdline/app/topics/"+topic.Name+".txt"] = plainText(p)
		pages = append(pages, p)
		if !slices.Contains(guides, topic.Name) {
			inReference = append(inReference, p)
		}
	}
	slices.SortFunc(inReference, func(a, b page) int { return strings.Compare(a.name, b.name) })
	for _, applet := range all {
		pages, inReference = append(pages, appletPage(applet)), append(inReference, appletPage(applet))
	}
	files["man/reference.md"] = markdown(inReference)
	for _, p := range pages {
		files["man/"+p.name+"."+p.volume] = roff(p)
	}
	for shell, name := range map[string]string{"bash": "strbox.bash", "zsh": "_strbox", "fish": "strbox.fish"} {
		script, err := completion.Script(shell, all)
		if err != nil {
			return nil, err
		}
		files["completions/"+name] = script
	}
	return files, nil
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: gendocs ROOT")
	}
	files, err := generate(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	for path, text := range files {
		if err := os.WriteFile(filepath.Join(os.Args[1], path), []byte(text), 0o666); err != nil {
			log.Fatal(err)
		}
	}
}
