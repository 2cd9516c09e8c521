package main

import (
	"fmt"
	"math/rand/v2"
	"time"
)

// logs is the only text that is generated and not real.
var logs = &corpus{name: "logs"}

// accessLog returns the log of a web server in the combined format, the same each time.
func accessLog() (text []byte) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	now := time.Date(2024, 3, 1, 0, 0, 0, 0, time.UTC)
	for range 30_000 {
		now = now.Add(time.Duration(random.IntN(400)) * time.Second)
		address := fmt.Sprintf("%d.%d.%d.%d", 1+random.IntN(222), random.IntN(256), random.IntN(256), random.IntN(256))
		order := fmt.Sprint("/api/v2/orders/", random.IntN(1e6))
		query := fmt.Sprint("/search?q=", pick("shoes", "red+lamp", "manual"), "&page=", random.IntN(20))
		daily := "/reports/" + now.Format(time.DateOnly)
		path := pick("/", "/index.html", "/static/app.js", "/static/logo.png", "/login", order, query, daily)
		blog := "http://example.net/blog/" + now.Format("2006/01")
		referrer := pick("-", "-", "https://example.com/", "https://shop.example.org/cart?step=2", blog)
		agent := pick(
			"Mozilla/5.0 (X11; Linux x86_64; rv:123.0) Gecko/20100101 Firefox/123.0",
			"curl/8.5.0",
			"Mozilla/5.0 (iPhone; CPU iPhone OS 17_3 like Mac OS X) Mobile/15E148",
			"ExampleBot/2.1 (crawler@example.com)",
		)
		user := pick("-", "-", "-", "alice", "bob")
		method := pick("GET", "GET", "GET", "POST", "PUT")
		status := pick("200", "200", "200", "200", "200", "301", "304", "404", "500")
		text = fmt.Appendf(text, "%s - %s [%s] \"%s %s HTTP/1.1\" %s %d %q %q\n", address, user,
			now.Format("02/Jan/2006:15:04:05 -0700"), method, path, status, random.IntN(50_000), referrer, agent)
	}
	return text
}
