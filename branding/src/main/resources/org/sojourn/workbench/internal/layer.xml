<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <!-- The platform's menus are a text editor's; only what applies to graphs stays. -->
  <folder name="Menu">
    <folder name="File">
      <file name="org-openide-actions-SaveAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAllAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"/>
    </folder>
    <file name="Edit_hidden"/>
    <file name="GoTo_hidden"/>
    <file name="Help_hidden"/>
    <file name="View_hidden"/>
    <folder name="Plugins">
      <attr name="position" intvalue="250"/>
    </folder>
    <folder name="Tools">
      <file name="org-openide-actions-ToolsAction.shadow_hidden"/>
    </folder>
    <folder name="Window">
      <file name="CloneDocumentAction.shadow_hidden"/>
      <file name="CloseAllButThisAction.shadow_hidden"/>
      <file name="CloseAllDocumentsAction.shadow_hidden"/>
      <file name="DocumentsAction.shadow_hidden"/>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"/>
      <file name="Tools_hidden"/>
      <file name="Web_hidden"/>
    </folder>
  </folder>
  <file name="Toolbars_hidden"/>
  <folder name="Preferences">
    <file name="laf.properties" url="laf.properties"/>
  </folder>
  <!-- Gephi's windows and the plugin's dock into modes of these names. -->
  <folder name="Windows2">
    <folder name="Modes">
      <file name="editor.wsmode" url="editor.wsmode"/>
      <file name="filtersmode.wsmode" url="filtersmode.wsmode"/>
      <file name="layoutmode.wsmode" url="layoutmode.wsmode"/>
      <file name="rankingmode.wsmode" url="rankingmode.wsmode"/>
    </folder>
  </folder>
</filesystem>
