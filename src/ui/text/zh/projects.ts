import type { projects as english } from '../en/projects';
import { name } from '../markup';
import { list, number } from './words';

const fileName = (path: string) => path.slice(path.lastIndexOf('/') + 1);
const files = (n: number) => `${number(n)} 个文件`;

export const projects: typeof english = {
  opening: {
    open: '打开项目',
    folder: '文件夹…',
    folderHint: 'Maven 或 Gradle 项目，或任何源代码文件夹',
    zip: 'Zip…',
    zipHint: '例如从 GitHub 下载的压缩包',
    files: '文件…',
    filesHint: 'XML、Java、TypeScript、properties 或 YAML',
    hint: '也可以拖到页面上的任何位置。浏览器可能会提示“上传”，但任何内容都不会离开浏览器。',
    drop: '拖入文件夹、zip 或文件即可打开',
    listing: (found) => (found > 0 ? `正在查看 ${files(found)}…` : '正在查看文件…'),
    reading: (done, total) => `正在读取第 ${number(done)} / ${number(total)} 个文件…`,
    cancel: '取消',
    leftOut: (paths) => `已跳过二进制或无关的文件：${list(paths.map(fileName))}。`,
    nothing: (title, skipped) =>
      `${title ? `“${title}”` : '该文件夹'}中没有可打开的内容：没有 Java、XML、TypeScript、properties 或 YAML。已跳过 ${files(skipped)}。`,
    failed: (reason) => `文件无法读取，没有打开任何内容。${reason}`,
  },

  progress: {
    running: (n, seconds) => `正在运行 ${files(n)}… ${seconds} 秒`,
    stop: '停止',
    verdict: '已停止',
    stopped: '你停止了这次运行。编辑后会重新运行。',
    again: '重新运行',
  },

  files: {
    tree: '项目文件',
    show: '显示文件树',
    hide: '隐藏文件树',
    search: '查找文件',
    noMatch: '没有文件的路径包含这些文字。',
    close: (path) => `关闭 ${fileName(path)}`,
    marks: { error: '有错误', warning: '有警告', edited: '已在此编辑，未写入磁盘' },
    summary: (read, skipped) => `读取 ${number(read)} 个 · 跳过 ${number(skipped)} 个`,
    read: '已读取',
    skipped: '已跳过：二进制、无关文件或构建产物',
    unlisted: '不会查看隐藏文件夹和 node_modules。',
    noExtension: '其他',
    kind: (extension, n) => `${extension} ${number(n)} 个`,
    download: '下载全部文件',
    linesDropped: '控制台中的各行属于之前的程序，已被删除。',
    tabHint: `${name('Tab')} 缩进 · ${name('Esc')} 离开编辑器`,
    tabHintSpoken: 'Tab 键用于缩进。按 Escape 键离开编辑器。',
    contents: (paths) => (paths.length > 5 ? files(paths.length) : paths.map(fileName).join('、')),
  },

  pickers: {
    findEntry: '查找类或文件',
    findProfile: '查找或输入 Profile',
    noMatch: '没有匹配项。',
    addProfile: '这些文件中没有提到',
  },

  properties: {
    title: '属性',
    button: (set, missing) => `属性：已设置 ${set} 个，缺少 ${missing} 个`,
    hint: '在这里给出的值是系统属性，因此优先于文件中的值。',
    missing: '文件中缺少的',
    set: '你设置的',
    another: '添加属性',
    key: '键',
    value: '值',
    newKey: '新属性的键',
    valueOf: (key: string) => (key === '' ? '新属性的值' : `${key} 的值`),
    apply: '设置',
    remove: (key) => `删除 ${key}`,
  },

  storage: {
    trouble: {
      full: '你的修改没有被保存：此浏览器的存储空间已满。删除其他工作区可以腾出空间。',
      blocked: '你的修改没有被保存：此浏览器不允许本页面使用存储。',
      newer: '你的修改没有被保存：更新版本的 Beanscope 已接管此浏览器的存储。',
    },
    download: '下载工作区文件',
    retry: '重试',
    unreadable(problems) {
      const reasons = [...new Set(problems)]
        .sort()
        .map((each) => (each === 'newer' ? '来自更新版本的 Beanscope' : '已损坏'));
      return `有 ${problems.length} 个已保存的工作区无法读取：${reasons.join('，或')}。没有修改或删除任何内容。`;
    },
    gone: '此浏览器的存储中已经没有那个工作区了。',
    copyOf: (title) => `${title}（副本）`,
    forked: (title) => `另一个标签页修改了同一个工作区，因此两个版本都已保留。第二个是“${title}”。`,
  },

  folder: {
    served: '来自磁盘',
    following: '跟随磁盘更新',
    stopped: '已不再跟随该文件夹：“beanscope serve”没有响应。',
    unreadable: (reason) => `暂时无法跟随该文件夹。${reason}`,
    clash: (paths) =>
      `你在这里编辑之后，磁盘上的文件也变了：${list(paths.map(fileName))}。本页面仍保留你的版本。`,
    keep: '保留我的',
    take: '使用磁盘上的',
    edited: (n) => `${files(n)}已在此编辑，未写入磁盘`,
    revert: '恢复为磁盘上的内容',
    revertAll: '放弃在这里做的编辑',
    reverted: (paths) => `已放弃你对这些文件的编辑：${list(paths.map(fileName))}。`,
  },
};
