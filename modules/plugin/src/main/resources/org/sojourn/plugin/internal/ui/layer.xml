<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Annotations place the menu's items, but cannot place or name a submenu. -->
<filesystem>
  <folder name="Menu">
    <folder name="Plugins">
      <folder name="Sojourn">
        <attr name="displayName" bundlevalue="org.sojourn.plugin.internal.ui.Bundle#menu"/>
        <folder name="Layouts">
          <attr name="displayName" bundlevalue="org.sojourn.plugin.internal.ui.Bundle#menu.layouts"/>
          <attr name="position" intvalue="2600"/>
        </folder>
        <folder name="Samples">
          <attr name="displayName" bundlevalue="org.sojourn.plugin.internal.ui.Bundle#menu.samples"/>
          <attr name="position" intvalue="3500"/>
        </folder>
      </folder>
    </folder>
  </folder>
</filesystem>
