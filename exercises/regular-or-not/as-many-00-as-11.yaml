title: As many 00 as 11
prompt: |
  Let $L$ hold the binary words in which `00` occurs as often as `11`. Occurrences may overlap, so `000` has two. Is $L$
  regular? Show that your answer is right.
alphabet: "01"
topics: [regular or not]
difficulty: medium
task: regular-or-not
target:
  language: count("00") == count("11")
solution:
  text: |
    family: 0^{i+1}
    suffix: 1^{i+1}
  explanation: |
    It is not regular. Nothing makes `00` and `11` take turns: $0^{i+1}$ has $i$ of the one and none of the other. The suffix
    $1^{i+1}$ evens the counts for $i$ and not for $j$. With $0^i$ and $1^i$, the words for 0 and 1 would not be separated.
