package assignment

import (
	"bytes"
	"strings"
	"testing"
)

func TestAHandInOfVersion1OpensAndIsWrittenAlike(t *testing.T) {
	data := sample(t, "version-1.json")
	h, err := ReadHandIn(data)
	if err != nil {
		t.Fatal(err)
	}
	round, err := h.Rounds[0].Resume()
	if err != nil || Progress(round).String() != "Done, with 1 mistake and 1 hint." {
		t.Errorf("got %+v (%v)", round, err)
	}
	if again, err := h.Encode(); err != nil || !bytes.Equal(again, data) {
		t.Errorf("it is written as %s (%v)", again, err)
	}
}

func TestAnEditedHandInIsRefused(t *testing.T) {
	text := string(sample(t, "version-1.json"))
	for edited, want := range map[string]string{
		text[:len(text)/2]: "cut short",
		strings.Replace(text, `"version": 1`, `"version": 2`, 1):       "upgrade pivotlab",
		strings.Replace(text, `"id": "s1"`, `"id": "../s1"`, 1):        "an id begins",
		strings.Replace(text, `"rounds": [`, `"rounds": [null,`, 1):    "one entry for each problem",
		strings.Replace(text, `"mistake: 1"`, `"mistake: nothing"`, 1): "line 5: mistake cannot be",
	} {
		if _, err := ReadHandIn([]byte(edited)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestWorkMovesToANewEditionOnlyIfItsProblemIsTheSame(t *testing.T) {
	old, err := ReadHandIn(sample(t, "version-1.json"))
	if err != nil {
		t.Fatal(err)
	}
	for change, want := range map[[2]string]bool{
		{"Friday", "Monday"}:       true,
		{"x1 <= 4", "x1 <= 5"}:     false,
		{"most-negative", "bland"}: false,
	} {
		h := NewHandIn(parsed(t, strings.Replace(old.Assignment.Text, change[0], change[1], 1)), old.ID)
		if _, hasAll := h.CatchUp(old); hasAll != want || (h.Rounds[0] != nil) != want {
			t.Errorf("%v: it has all: %t", change, hasAll)
		}
	}
}
