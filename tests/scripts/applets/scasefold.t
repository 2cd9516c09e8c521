$ scasefold 'ẞ ſ ς ꭰ ﬆ µ'
ss s σ Ꭰ st μ
$ scasefold --lang tr I
ı
