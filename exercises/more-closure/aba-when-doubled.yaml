title: An aba when written twice
difficulty: hard
topics: [closure, square root]
prompt: |
  Write a regex for the words $w$ over $\{a,b\}$ for which $ww$ contains `aba`.
alphabet: ab
target: sqrt(contains("aba"))
answer: regex
accepts: [ab, ba, aab, babba]
rejects: ["", a, abb, abba]
solution:
  regex: Σ*abaΣ* + ab + aΣ*ab + ba + baΣ*a
  explanation: |
    The `aba` lies within one copy of $w$, or across the seam between the two. Across the seam it splits in
    one of two ways.

    - As `ab` and `a`: $w$ ends with `ab` and starts with `a`. That is `aΣ*ab`, or just `ab`, where the two
      demands overlap.
    - As `a` and `ba`: $w$ ends with `a` and starts with `ba`. That is `baΣ*a`, or just `ba`.
