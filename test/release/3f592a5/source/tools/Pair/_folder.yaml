systems: [Linux]
searchCode: false
oneCard: true
css+: [pair.css]
