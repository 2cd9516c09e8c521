package app

import (
	"errors"
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"strbox/core/cmdline/command"
	"strbox/core/cmdline/completion"
)

// The flags of strbox under its own name.
var (
	listFlag    = &command.Param{Long: "list"}
	installFlag = &command.Param{Long: "install", Value: "DIR"}
	boxFlags    = []*command.Param{command.HelpFlag, listFlag, command.VersionFlag, installFlag}
)

// isBoxWord reports whether the first argument of strbox is a word of its own, and not the name of an applet.
func isBoxWord(word string) bool {
	return word == "help" || word == "completion" || word == "undo" || strings.HasPrefix(word, "-")
}

// prepareBox is prepare for the words of strbox itself. No applet runs, so time does not matter.
func (p *program) prepareBox(app *cli.App, arguments []string) (words []string, err error) {
	app.Flags = newFlags(boxFlags)
	app.Action = p.runBoxFlag
	app.CustomAppHelpTemplate = overviewTemplate
	app.Metadata = map[string]any{"Purposes": command.Purposes}
	app.Commands = []*cli.Command{
		{Name: "help", Action: p.runHelp, HideHelp: true, SkipFlagParsing: true},
		{Name: "completion", Action: p.runCompletion, HideHelp: true, SkipFlagParsing: true},
		{Name: "undo", Action: p.runUndo, HideHelp: true, SkipFlagParsing: true},
		flagsTopic(),
	}
	for _, applet := range p.catalog.All() {
		described := &cli.Command{Name: applet.Name}
		describe(described, applet)
		app.Commands = append(app.Commands, described)
	}
	if len(arguments) == 0 {
		return []string{"help"}, nil
	}
	word, rest := arguments[0], arguments[1:]
	switch name, _, _ := strings.Cut(word, "="); {
	case word == "-h", word == "--help":
		return append([]string{"help"}, rest...), nil
	case word == "-V", word == "-v":
		return nil, fmt.Errorf("unknown flag %s; --version shows the version", word)
	case word == "--list", word == "--version":
		return arguments[:1], nil
	case word == "--install" && len(rest) != 1, name == "--install" && word != name && len(rest) != 0:
		return nil, errNoFolder
	case name == "--install", word[0] != '-':
		return arguments, nil
	}
	var names []string
	for _, flag := range boxFlags {
		names = append(names, flag.String())
	}
	advice := command.Suggest(word, names, "the flags of an applet, and --, go after its name")
	return nil, fmt.Errorf("unknown flag %s; %s", word, advice)
}

var errNoFolder = errors.New("--install needs one folder: strbox --install DIR")

func (p *program) runBoxFlag(context *cli.Context) error {
	switch folder := context.String(installFlag.Long); {
	case context.Bool(listFlag.Long):
		p.printed.WriteString(strings.Join(p.catalog.Names(), "\n") + "\n")
	case context.Bool(command.VersionFlag.Long):
		p.printVersion()
	case folder == "":
		return errNoFolder
	default:
		p.status = installLinks(p.calledAs, p.catalog.Names(), folder, p.console)
	}
	return nil
}

func (p *program) runHelp(context *cli.Context) error {
	// The manual calls its pages strbox-tables(7) and the like.
	topic, _, _ := strings.Cut(strings.TrimPrefix(context.Args().First(), programName+"-"), "(")
	if !context.Args().Present() || topic == programName {
		return cli.ShowAppHelp(context)
	}
	return p.showTopic(context, topic)
}

// showTopic shows the help on a topic or an applet.
func (p *program) showTopic(context *cli.Context, topic string) error {
	if text, err := topicTexts.ReadFile("topics/" + topic + ".txt"); err == nil {
		p.printed.Write(text)
		return nil
	}
	if topic != command.FlagsTopic {
		applet, err := p.catalog.Find(topic)
		if near := command.Nearest(topic, command.TopicNames()); err != nil && near != "" {
			return fmt.Errorf("there is no help on %q; try strbox help %s", topic, near)
		} else if err != nil {
			return err
		}
		topic = applet.Name
	}
	return cli.ShowCommandHelp(context, topic)
}

func (p *program) runCompletion(context *cli.Context) error {
	if context.NArg() != 1 {
		return errors.New("completion needs one shell: bash, zsh or fish")
	}
	script, err := completion.Script(context.Args().First(), p.catalog.All())
	p.printed.WriteString(script)
	return err
}
