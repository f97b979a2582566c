// OpenRewrite skips what the nearest Git repository ignores, and this copy stands in a target folder.
new File(basedir, '.git').mkdir()
return true
