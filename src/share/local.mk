# What 'make install' brings for other projects' build systems and for the shell.
aclocaldir = $(datadir)/aclocal
cmakedir = $(datadir)/cmake/fksgen
completiondir = $(datadir)/bash-completion/completions
pkgconfigdir = $(datadir)/pkgconfig

dist_aclocal_DATA = src/share/fksgen.m4
cmake_DATA = src/share/fksgen-config.cmake src/share/fksgen-config-version.cmake
completion_DATA = src/share/fksgen src/share/fksgen-gperf
pkgconfig_DATA = src/share/fksgen.pc

share_sources = src/share/completion.bash src/share/fksgen-config.cmake.in \
	src/share/fksgen-config-version.cmake.in src/share/fksgen.pc.in

$(cmake_DATA) $(pkgconfig_DATA): $(share_sources) Makefile
	$(AM_V_GEN)$(MKDIR_P) src/share && \
	sed -e 's|[@]prefix@|$(prefix)|g' -e 's|[@]bindir@|$(bindir)|g' \
	    -e 's|[@]EXEEXT@|$(EXEEXT)|g' -e 's|[@]VERSION@|$(VERSION)|g' \
	    $(srcdir)/$@.in >$@.tmp && mv $@.tmp $@

# Bash looks for a file with the name of the command.
$(completion_DATA): src/share/completion.bash
	$(AM_V_GEN)$(MKDIR_P) src/share && cat $(srcdir)/src/share/completion.bash >$@

# Of the directories that it installs into, only this one is fksgen's own.
uninstall-hook:
	rmdir '$(DESTDIR)$(cmakedir)' 2>/dev/null || :

EXTRA_DIST += $(share_sources)
CLEANFILES += $(cmake_DATA) $(completion_DATA) $(pkgconfig_DATA)
