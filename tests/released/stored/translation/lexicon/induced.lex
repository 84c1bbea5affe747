riba/NOUN > koze (0.4)
riba/NOUN > sove (0.6)
glediti/VERB > čuvjati
