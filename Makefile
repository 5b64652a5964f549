.PHONY: site test lint bench clean

site test lint: node_modules/.package-lock.json
	npm run $@

bench: node_modules/.package-lock.json
	npm run bench -- $(ROWS)

clean: node_modules/.package-lock.json
	npx tsx build.ts clean

node_modules/.package-lock.json: package-lock.json
	npm ci
