title: Pumping a regular language
difficulty: medium
prompt: |
  Let $L$ be the language of this regex.
  Show how the pumping lemma holds for $L$: choose a pumping length, and split the word that Nerode
  picks so that it can be pumped.
alphabet: ab
task: pumping
given:
  regex: ab(ba)*a
