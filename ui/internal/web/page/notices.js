// The notices are the page's own sentences, which page.html holds. They say what the program cannot.

function element(id) {
  return document.getElementById(id);
}

function showNotice(id) {
  element(id).hidden = false;
}

function hideNotice(id) {
  element(id).hidden = true;
}

function onNoticeButton(id, act) {
  element(id).querySelector("button").onclick = () => {
    hideNotice(id);
    act();
  };
}

// copy reports whether the text is on the clipboard. If it is not, a notice has it, ready to be copied by hand.
async function copy(text) {
  const longestWait = 1000;
  try {
    const timeout = new Promise((_, reject) => setTimeout(reject, longestWait));
    await Promise.race([timeout, navigator.clipboard.writeText(text)]); // a page from plain http has no clipboard
    return true;
  } catch {
    const field = element("link").querySelector("input");
    field.value = text;
    showNotice("link");
    field.focus();
    field.select();
    return false;
  }
}
