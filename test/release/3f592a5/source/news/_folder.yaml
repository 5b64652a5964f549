pageSize: 1
sort: -date
permalink: :year/:slug/
