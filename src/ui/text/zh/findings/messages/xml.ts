/** What is said of XML files. */
export const xmlMessages: Record<string, string> = {
  'In XML, profile is a list of names of which one must be active; &, | and brackets are read as parts of names':
    '在 XML 中，profile 是一组名称，其中有一个激活即可；&、| 和括号都会被当作名称的一部分',
  'To require two profiles, nest one <beans> in another':
    '要同时要求两个 profile，请把一个 <beans> 嵌套在另一个之中',
  '</{0} must be followed by >': '</{0} 后面必须是 >',
  '</{0}> does not match <{1}>, which opens on line {2}': '</{0}> 与第 {2} 行开始的 <{1}> 不匹配',
  '<{0}>, opened on line {1}, is not closed': '第 {1} 行开始的 <{0}> 没有闭合',
  '{0} before </{1}> on line {2}': '在第 {2} 行的 </{1}> 之前，{*0}',
  'Add </{0}>, or end its tag with />': '请添加 </{0}>，或者用 /> 结束它的标签',
  'The file ends inside this <{0}> tag': '文件在这个 <{0}> 标签内部就结束了',
  'The / of <{0}> must be followed directly by >': '<{0}> 的 / 后面必须紧跟 >',
  'This <{0}> tag lacks its closing >': '这个 <{0}> 标签缺少结尾的 >',
  'A space is missing between attributes of <{0}>, or a quote before it':
    '<{0}> 的属性之间缺少空格，或者前面缺少引号',
  '"{0}" cannot stand here in the <{1}> tag': '"{0}" 不能出现在 <{1}> 标签的这个位置',
  'The attribute {0} has no value': '属性 {0} 没有值',
  'Write {0}="..."': '请写成 {0}="..."',
  'The value of {0} must stand in quotes': '{0} 的值必须放在引号中',
  'The value of {0} lacks its closing quote, or holds a < that should be written &lt;':
    '{0} 的值缺少结尾的引号，或者含有应写成 &lt; 的 <',
  '<{0}> has the attribute {1} twice': '<{0}> 的属性 {1} 出现了两次',
  'A bare & is not allowed in XML': 'XML 中不允许单独的 &',
  'Write &amp; instead': '请写成 &amp;',
  ']]> ends no CDATA section': ']]> 没有对应的 CDATA 段',
  'Write ]]&gt; instead': '请写成 ]]&gt;',
  'XML does not allow the control character 0x{0}': 'XML 不允许控制字符 0x{0}',
  '{0}; stands for a character that XML does not allow': '{0}; 表示的字符是 XML 不允许的',
  '{0} must be followed by a number and a semicolon': '{0} 后面必须是数字和分号',
  'Beanscope does not expand entities that a DOCTYPE declares':
    'Beanscope 不展开 DOCTYPE 声明的实体',
  'Write the text of &{0}; in its place': '请在此处直接写出 &{0}; 的文本',
  'XML has no entity &{0};': 'XML 没有实体 &{0};',
  'It knows &amp;, &lt;, &gt;, &quot;, &apos; and numbers such as &#160;':
    '它只认识 &amp;、&lt;、&gt;、&quot;、&apos; 以及 &#160; 这样的数字形式',
  'The markup holds no-break or invisible spaces, as text copied from a web page does':
    '标记中含有不换行空格或不可见空格，从网页复制的文本常有这种情况',
  'Spring refuses them; they were read as plain spaces': 'Spring 不接受它们；这里已按普通空格读取',
  'Dots stand for something left out': '省略号表示有内容被略去',
  'Spring refuses them; they were skipped': 'Spring 不接受它们；这里已跳过',
  'Curly quotes stand around a value': '值的两侧是弯引号',
  'Spring refuses them; they were read as "': 'Spring 不接受它们；这里已按 " 读取',
  'Markdown fences are not XML': 'Markdown 代码围栏不是 XML',
  'They were skipped, with the text outside them': '已跳过围栏及其外部的文本',
  'The XML declaration must be the very first thing in the file, with no blank line or comment before it':
    'XML 声明必须位于文件的最开头，前面不能有空行或注释',
  'Spring refuses the file as it is; it was read without the declaration':
    'Spring 会拒绝现在这样的文件；这里读取时略去了该声明',
  'There is no <beans> root element': '没有 <beans> 根元素',
  'Spring needs one; these elements were read as if it stood around them':
    'Spring 需要它；这里读取时假定这些元素被它包着',
  '<beans> does not declare its namespace': '<beans> 没有声明命名空间',
  'Spring needs xmlns="{0}" and an xsi:schemaLocation; the file was read as if it had them':
    'Spring 需要 xmlns="{0}" 和 xsi:schemaLocation；这里读取时假定文件中有它们',
  'The prefix {0}: is not declared': '前缀 {0}: 未声明',
  'Spring refuses that; it was read as if <beans> had xmlns:{0}="{1}"':
    'Spring 不接受这种写法；这里读取时假定 <beans> 上有 xmlns:{0}="{1}"',
  'Beanscope reads elements nested at most {0} deep': 'Beanscope 最多读取嵌套 {0} 层的元素',
  'This is not well-formed XML: {0}': '这不是格式良好的 XML：{>0}',
  'There is text {0} the root element': '根元素{*0}有文本',
  'Only comments may stand there': '那里只能有注释',
  before: '之前',
  after: '之后',
  'This end tag closes nothing: every element is closed already':
    '这个结束标签没有可闭合的元素：所有元素都已闭合',
  'The root element is closed already, and a file has only one':
    '根元素已经闭合，而一个文件只能有一个根元素',
  'Move this inside it': '请把这段内容移到它里面',
  'A bare < is not allowed in XML': 'XML 中不允许单独的 <',
  'Write &lt; instead': '请写成 &lt;',
  'This CDATA section is never closed with ]]>': '这个 CDATA 段没有用 ]]> 闭合',
  'A comment starts with <!--': '注释应以 <!-- 开头',
  'This comment is never closed with -->': '这条注释没有用 --> 闭合',
  'The comment that opens on line {0} holds "--"': '第 {0} 行开始的注释中含有 "--"',
  'It may not, nor may it hold another comment': '注释中不能有它，也不能嵌套另一条注释',
  'An XML declaration may only stand at the very start': 'XML 声明只能位于最开头',
  'If these are two files, give each its own': '如果这是两个文件，请把它们分开',
  'The XML declaration is damaged': 'XML 声明已损坏',
  'Write <?xml version="1.0" encoding="UTF-8"?>': '请写成 <?xml version="1.0" encoding="UTF-8"?>',
  'The file holds no element': '文件中没有任何元素',
  '{0}: the file ends first': '{*0}：文件就先结束了',
  'Add </{0}>': '请添加 </{0}>',
  'A placeholder in <import> is filled from system properties and the environment only: properties files are read after all imports':
    '<import> 中的占位符只从系统属性和环境变量取值：properties 文件要在所有导入之后才读取',
  '{0} is imported, but is not among the files': '导入了 {0}，但它不在这些文件中',
  'It is taken to exist, and to define any bean that is missing here':
    '假设它存在，并定义了这里缺少的 Bean',
  'There is no file {0}, so {1} is taken for it': '不存在文件 {0}，所以用 {1} 代替',
  'Beanscope does not run <{0}>': 'Beanscope 不运行 <{0}>',
  'XML elements that are taken to work': '假设能正常工作的 XML 元素',
  'The beans are shown without its effect': '显示的 Bean 不包含它的效果',
  "the bean '{0}', and perhaps others": "Bean '{0}'，也许还有其他 Bean",
  'beans not shown here': '这里未显示的 Bean',
  'It is taken to work, and to define {0}': '假设它能正常工作，并定义了 {~0}',
  'The bean is taken as it is without it': '这个 Bean 按没有它的样子处理',
  '<{0}> defines library beans, whose code was not run':
    '<{0}> 定义了库中的 Bean，它们的代码没有运行',
  'XML elements whose library beans are defined and wired, but not run':
    'XML 元素，它们的库 Bean 已定义并装配，但未运行',
  'Its exporter is defined, but no bean is exported to JMX':
    '它的导出器已定义，但没有 Bean 被导出到 JMX',
  'The JVM is taken to have the agent that it needs': '假设 JVM 带有它所需的 agent',
  'The beans are shown without woven aspects': '显示的 Bean 未织入切面',
  'Request mappings and views are not checked': '不检查请求映射和视图',
  'The database is taken to start, and its scripts to succeed':
    '假设数据库能启动，其脚本能执行成功',
  'The server is taken to have an object under that JNDI name': '假设服务器在该 JNDI 名称下有对象',
  'Its classes are taken to be fit for binding': '假设它的类适合绑定',
  'The schema of <{0}> refuses this. {1}': '<{0}> 的 schema 不接受这种写法：{>1}',
  'xsi:schemaLocation does not list {0}': 'xsi:schemaLocation 没有列出 {0}',
  'Spring needs it to find its schema; the file was read as if it did':
    'Spring 要靠它找到 schema；这里读取时假定已列出',
  'Spring refuses <{0}> without it; the file was read as if it did':
    '缺少它，Spring 会拒绝 <{0}>；这里读取时假定已列出',
  'Only older versions of Spring accept {0}="{1}" on <{2}>, so one of those is assumed':
    '只有旧版 Spring 才接受 <{2}> 上的 {0}="{1}"，所以假设使用的是旧版',
  'For Spring 7, {0}': '对于 Spring 7，{*0}',
  'The dots are taken to stand for beans that were left out': '假设省略号代表被略去的 Bean',
  'the part that was left out': '被略去的部分',
  'Did you mean "{0}"?': '是不是想写 "{0}"？',
  'Spring 7 no longer has {0} on <{1}>: {2}': 'Spring 7 的 <{1}> 不再有 {0}：{*2}',
  'It takes {0}': '它接受 {0}',
  '<{0}> has no attribute "{1}"': '<{0}> 没有属性 "{1}"',
  'A placeholder cannot stand here: the file is checked before placeholders are filled in':
    '这里不能使用占位符：文件的校验发生在占位符解析之前',
  '{0} cannot be "{1}"': '{0} 不能是 "{1}"',
  '<{0}> needs the attribute "{1}"': '<{0}> 需要属性 "{1}"',
  '<{0}> cannot hold text': '<{0}> 不能包含文本',
  'Put the text in a <value> element': '请把文本放进 <value> 元素',
  'The DOCTYPE makes Spring check this file against its DTD, which has no namespaces':
    'DOCTYPE 使 Spring 按 DTD 校验这个文件，而 DTD 不支持命名空间',
  'In a file with a DOCTYPE, "{0}" cannot be an id': '在带有 DOCTYPE 的文件中，"{0}" 不能用作 id',
  'Write name="{0}" instead': '请改写为 name="{0}"',
  'Another bean in this file has the id "{0}"': '这个文件中已有另一个 Bean 的 id 是 "{0}"',
  '<{0}> holds elements that it cannot, or not in this order':
    '<{0}> 包含了不允许的元素，或者元素的顺序不对',
  'write bean="{0}"': '请写成 bean="{0}"',
  'write scope="{0}"': '请写成 scope="{0}"',
  'leave it out': '请去掉它',
  'The namespace of <beans> must be exactly {0}, not "{1}"':
    '<beans> 的命名空间必须正好是 {0}，而不是 "{1}"',
  "This is not Spring's bean XML: its root element is <{0}>, where <beans> is expected":
    '这不是 Spring 的 Bean XML：它的根元素是 <{0}>，而不是 <beans>',
  'xsi:schemaLocation does not say where the schema of {0} is, so <{1}> is unknown':
    'xsi:schemaLocation 没有说明 {0} 的 schema 在哪里，所以无法识别 <{1}>',
  'Add that namespace and its .xsd to the list': '请把该命名空间及其 .xsd 加入列表',
  'The schema of {0} has no element <{1}>': '{0} 的 schema 中没有元素 <{1}>',
  'There is no element <{0}>': '不存在元素 <{0}>',
  '<{0}> takes one element here, and already has <{1}>':
    '<{0}> 在这里只接受一个元素，而它已经有了 <{1}>',
  'Several values go in a <list>': '多个值应放进 <list>',
  '<{0}> must come before <{1}>': '<{0}> 必须位于 <{1}> 之前',
  'takes {0}': '只接受 {~0}',
  'only text': '文本',
  '<{0}> cannot stand inside <{1}>, which opens on line {2} and {3}':
    '<{0}> 不能位于 <{1}> 之内，后者从第 {2} 行开始，{*3}',
  '<{0}> must be empty, without even white space': '<{0}> 必须为空，连空白也不能有',
  'End its tag with />': '请用 /> 结束它的标签',
  'The file is empty: it holds no <beans> or <bean> element':
    '文件是空的：其中没有 <beans> 或 <bean> 元素',
  "This is not Spring's bean XML: its root element is <{0}, where Spring's <beans> is expected":
    '这不是 Spring 的 Bean XML：它的根元素是 <{0}，而不是 Spring 的 <beans>',
};
