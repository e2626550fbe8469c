title: Delete an a
difficulty: easy
topics: [closure, deletion]
prompt: |
  Write a regex for the words that you get by deleting exactly one `a` from a word of $(aab)^*$.
alphabet: ab
target: deletions(regex("(aab)*"), "a")
answer: regex
accepts: [ab, abaab, aabab]
rejects: ["", aab, abab]
solution:
  regex: (aab)* ab (aab)*
  explanation: |
    The deletion hits one block `aab`. Whichever of its two `a`s goes, `ab` remains. Any number of whole
    blocks stand before and after it.

    The empty word has no `a` to delete, so it contributes nothing.
