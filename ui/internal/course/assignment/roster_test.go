package assignment

import (
	"fmt"
	"strings"
	"testing"
)

func TestRostersAreReadAsGradebooksExportThem(t *testing.T) {
	const both = "[{s1 Ana Ruiz} {s2 Bo Li}]"
	for text, want := range map[string]string{
		"s1\n\ns2\n":                  "[{s1 } {s2 }]",
		"# group A\nana\nbo":          "[{ana } {bo }]",
		"s1, Ana Ruiz\r\ns2, Bo Li\r": both,
		"\uFEFFFirst name,Surname,ID number,Email address\nAna,Ruiz,s1,a@x.edu\nBo,Li,s2,b@x.edu": both,
		"Class list;;\n\nName;Student No.;\nAna Ruiz;s1;\n;;\nBo Li;s2;":                          both,
		"sep=;\nid;name\ns1;Ana Ruiz\ns2;Bo Li":                                                   both,
		"Last Name\tFirst Name\tUsername\tStudent ID\nRuiz\tAna\ts1\t\nLi\tBo\ts2\t":              both,
		"OrgDefinedId,Last Name,First Name,End-of-Line Indicator\n#s1,Ruiz,Ana,#\n#s2,Li,Bo,#":    both,
		"Student,ID,SIS User ID\n    Points Possible,,\n\"Ruiz, Ana\",7,s1\n\"Student, Test\",9,": "[{s1 Ruiz, Ana}]",
		"id,name\n007,Jos\xe9\n": "[{007 José}]",
	} {
		roster, err := ParseRoster([]byte(text), "")
		if got := fmt.Sprint(roster.Students); err != nil || got != want {
			t.Errorf("%q: got %s (%v), want %s", text, got, err, want)
		}
	}
}

func TestAColumnOfIDsCanBeNamed(t *testing.T) {
	roster, err := ParseRoster([]byte("ID,Kennung\n1,s1\n"), "kennung")
	if err != nil || !roster.Students[0].ID.Is(idOf(t, "S1")) {
		t.Errorf("got %+v (%v)", roster, err)
	}
}

func TestAnUnclearRosterIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"":                     "a roster needs",
		"s1\nS1":               "line 2: the id S1 is on line 1 already",
		"id\ns1\n=2+2":         "line 3: an id begins with",
		"id\n1.23457E+11":      "line 2: 1.23457E+11 is an id that a spreadsheet has rounded",
		"Kennung\ns1\ns2":      "line 1: it is not clear which column",
		"Ana,s1\nBo,s2":        "line 1: it is not clear which column",
		"id,name\ns1,\"Ana\n":  "line 2: a quotation mark",
		"PK\x03\x04 and so on": "this is a spreadsheet's own file",
	} {
		if _, err := ParseRoster([]byte(text), ""); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}
