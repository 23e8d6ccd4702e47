// The methods and the status codes of HTTP.

httpMethods = {
  $kind: "ARRAY",
  __proto__: Array.prototype,
  length: 35, // permanent
  "0": "ACL", // enumerable
  "1": "BIND", // enumerable
  "2": "CHECKOUT", // enumerable
  "3": "CONNECT", // enumerable
  "4": "COPY", // enumerable
  "5": "DELETE", // enumerable
  "6": "GET", // enumerable
  "7": "HEAD", // enumerable
  "8": "LINK", // enumerable
  "9": "LOCK", // enumerable
  "10": "M-SEARCH", // enumerable
  "11": "MERGE", // enumerable
  "12": "MKACTIVITY", // enumerable
  "13": "MKCALENDAR", // enumerable
  "14": "MKCOL", // enumerable
  "15": "MOVE", // enumerable
  "16": "NOTIFY", // enumerable
  "17": "OPTIONS", // enumerable
  "18": "PATCH", // enumerable
  "19": "POST", // enumerable
  "20": "PROPFIND", // enumerable
  "21": "PROPPATCH", // enumerable
  "22": "PURGE", // enumerable
  "23": "PUT", // enumerable
  "24": "QUERY", // enumerable
  "25": "REBIND", // enumerable
  "26": "REPORT", // enumerable
  "27": "SEARCH", // enumerable
  "28": "SOURCE", // enumerable
  "29": "SUBSCRIBE", // enumerable
  "30": "TRACE", // enumerable
  "31": "UNBIND", // enumerable
  "32": "UNLINK", // enumerable
  "33": "UNLOCK", // enumerable
  "34": "UNSUBSCRIBE", // enumerable
};

httpStatusCodes = {
  "100": "Continue", // enumerable
  "101": "Switching Protocols", // enumerable
  "102": "Processing", // enumerable
  "103": "Early Hints", // enumerable
  "200": "OK", // enumerable
  "201": "Created", // enumerable
  "202": "Accepted", // enumerable
  "203": "Non-Authoritative Information", // enumerable
  "204": "No Content", // enumerable
  "205": "Reset Content", // enumerable
  "206": "Partial Content", // enumerable
  "207": "Multi-Status", // enumerable
  "208": "Already Reported", // enumerable
  "226": "IM Used", // enumerable
  "300": "Multiple Choices", // enumerable
  "301": "Moved Permanently", // enumerable
  "302": "Found", // enumerable
  "303": "See Other", // enumerable
  "304": "Not Modified", // enumerable
  "305": "Use Proxy", // enumerable
  "307": "Temporary Redirect", // enumerable
  "308": "Permanent Redirect", // enumerable
  "400": "Bad Request", // enumerable
  "401": "Unauthorized", // enumerable
  "402": "Payment Required", // enumerable
  "403": "Forbidden", // enumerable
  "404": "Not Found", // enumerable
  "405": "Method Not Allowed", // enumerable
  "406": "Not Acceptable", // enumerable
  "407": "Proxy Authentication Required", // enumerable
  "408": "Request Timeout", // enumerable
  "409": "Conflict", // enumerable
  "410": "Gone", // enumerable
  "411": "Length Required", // enumerable
  "412": "Precondition Failed", // enumerable
  "413": "Payload Too Large", // enumerable
  "414": "URI Too Long", // enumerable
  "415": "Unsupported Media Type", // enumerable
  "416": "Range Not Satisfiable", // enumerable
  "417": "Expectation Failed", // enumerable
  "418": "I'm a Teapot", // enumerable
  "421": "Misdirected Request", // enumerable
  "422": "Unprocessable Entity", // enumerable
  "423": "Locked", // enumerable
  "424": "Failed Dependency", // enumerable
  "425": "Too Early", // enumerable
  "426": "Upgrade Required", // enumerable
  "428": "Precondition Required", // enumerable
  "429": "Too Many Requests", // enumerable
  "431": "Request Header Fields Too Large", // enumerable
  "451": "Unavailable For Legal Reasons", // enumerable
  "500": "Internal Server Error", // enumerable
  "501": "Not Implemented", // enumerable
  "502": "Bad Gateway", // enumerable
  "503": "Service Unavailable", // enumerable
  "504": "Gateway Timeout", // enumerable
  "505": "HTTP Version Not Supported", // enumerable
  "506": "Variant Also Negotiates", // enumerable
  "507": "Insufficient Storage", // enumerable
  "508": "Loop Detected", // enumerable
  "509": "Bandwidth Limit Exceeded", // enumerable
  "510": "Not Extended", // enumerable
  "511": "Network Authentication Required", // enumerable
};
