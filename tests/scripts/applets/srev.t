$ srev $'e\u0301\e[1mx' | sescape c | snorm nfc; srev -u chars 🇩🇪
x\e[1mé
🇪🇩
