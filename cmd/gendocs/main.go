// Command gendocs writes the manual pages, the Markdown reference and the
// completions from the applet definitions and the guides, below the folder that it is given.
package main

import (
	_ "embed" // for the page of strbox itself
	"log"
	"os"
	"path/filepath"

	"strbox/applets"
	"strbox/core/cmdline/completion"
)

//go:generate go run . ../..

//go:embed strbox.txt
var boxText string

// generate returns the text of each file by its path below root.
func generate(root string) (map[string]string, error) {
	all := applets.Catalog.All()
	pages := []page{boxPage(boxText, all)}
	for _, applet := range all {
		pages = append(pages, appletPage(applet))
	}
	files := map[string]string{"man/reference.md": markdown(pages)}
	for _, g := range guides {
		text, err := os.ReadFile(filepath.Join(root, "man", g.name+".md"))
		if err != nil {
			return nil, err
		}
		pages = append(pages, g.page(string(text)))
	}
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
