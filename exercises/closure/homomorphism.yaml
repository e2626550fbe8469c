title: Image under a homomorphism
difficulty: medium
prompt: |
  The homomorphism $h$ replaces every `a` by `01`, every `b` by `1`, and erases every `c`. Let $L$
  be the words over $\{a,b,c\}$ that end with `bc`. Write a regex or build an NFA for $h(L)$: the
  words over $\{0,1\}$ that you get by applying $h$ to a word of $L$. For example, $h(abc) = 011$.
alphabet: "01"
target:
  language: image(ends("bc"), "a" -> "01", "b" -> "1", "c" -> "")
answer: [regex, nfa]
accepts: ["1", "011", "1011"]
rejects: ["", "01", "0011", "110"]
solution:
  regex: (01 + 1)* 1
  explanation: |
    Write a regex for $L$, which is `(a+b+c)*bc`, and replace each symbol in it by its image. That gives
    `(01+1+ε)*1ε`.

    An $\varepsilon$ adds nothing as a branch under a star, or as a part of a concatenation, so both can go.
