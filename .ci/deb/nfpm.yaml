name: strbox
version: ${VERSION}
arch: ${ARCH}
section: text
priority: optional
maintainer: The strbox project
description: |
  string applets for pipes, scripts and Makefiles
  One binary that formats, joins, splits, trims, replaces, pads and escapes
  text, and handles Unicode and CRLF correctly.
contents:
  - src: .dist/stage/deb/usr
    dst: /usr
    type: tree
scripts:
  postinstall: .ci/deb/postinst
  preremove: .ci/deb/prerm
