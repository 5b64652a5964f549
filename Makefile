.PHONY: site test lint bench clean

site test lint bench: node_modules/.package-lock.json
	npm run $@

clean: node_modules/.package-lock.json
	npx tsx build.ts clean

node_modules/.package-lock.json: package-lock.json
	npm ci
