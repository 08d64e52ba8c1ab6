# frozen_string_literal: true

module Fixload
  # A file's media type as Active Storage finds it: by its first bytes, then by its name.
  module ContentType
    SIGNATURES = {
      "image/png" => /\A\x89PNG/n, "image/jpeg" => /\A\xFF\xD8\xFF/n, "image/gif" => /\AGIF8[79]a/n,
      "image/webp" => /\ARIFF....WEBP/mn, "image/tiff" => /\A(?:II\*\x00|MM\x00\*)/n,
      "image/avif" => /\A....ftypavi[fs]/mn, "image/heic" => /\A....ftyphei[cx]/mn, "application/pdf" => /\A%PDF-/n
    }.freeze

    OFFICE = "application/vnd.openxmlformats-officedocument"
    EXTENSIONS = {
      "application/gzip" => "gz tgz", "application/json" => "json", "application/msword" => "doc",
      "application/pdf" => "pdf", "application/rtf" => "rtf", "application/vnd.ms-excel" => "xls",
      "application/x-tar" => "tar", "application/xml" => "xml", "application/zip" => "zip",
      "#{OFFICE}.presentationml.presentation" => "pptx", "#{OFFICE}.spreadsheetml.sheet" => "xlsx",
      "#{OFFICE}.wordprocessingml.document" => "docx", "audio/mp4" => "m4a", "audio/mpeg" => "mp3",
      "audio/x-wav" => "wav", "image/bmp" => "bmp", "image/gif" => "gif", "image/jpeg" => "jpg jpeg",
      "image/png" => "png", "image/svg+xml" => "svg", "image/vnd.microsoft.icon" => "ico", "image/webp" => "webp",
      "message/rfc822" => "eml", "text/calendar" => "ics", "text/css" => "css", "text/csv" => "csv",
      "text/html" => "html htm", "text/markdown" => "md", "text/plain" => "txt text", "video/mp4" => "mp4",
      "video/quicktime" => "mov", "video/webm" => "webm"
    }.freeze

    def self.of(bytes, name)
      extension = File.extname(name).delete(".").downcase
      type, = SIGNATURES.find { |_, signature| signature.match?(bytes.byteslice(0, 16)) } ||
        EXTENSIONS.find { |_, extensions| extensions.split.include?(extension) }
      type || "application/octet-stream"
    end
  end
end
